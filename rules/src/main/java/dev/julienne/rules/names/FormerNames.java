package dev.julienne.rules.names;

import org.jspecify.annotations.Nullable;

/** Names that Base had until Julia 1.0, and that old code still calls. */
final class FormerNames {
    /**
     * Each follows a line end, and is followed by what replaces it. Words that packages have taken
     * up are left out.
     */
    private static final String TABLE = """

            A_mul_B! mul!
            Ac_mul_B! mul!
            Associative AbstractDict
            At_mul_B! mul!
            Complex128 ComplexF64
            Complex64 ComplexF32
            Void Nothing
            assert @assert
            catch_stacktrace catch_backtrace
            chol cholesky
            cholfact cholesky
            eigfact eigen
            find findall
            findin findall
            flipdim reverse
            ind2sub CartesianIndices
            indmax argmax
            indmin argmin
            ipermute! invpermute!
            lufact lu
            method_exists hasmethod
            qrfact qr
            readstring read
            repmat repeat
            srand Random.seed!
            sub2ind LinearIndices
            svdfact svd
            tic @time
            toc @time
            unshift! pushfirst!
            vecnorm norm
            warn @warn
            """;

    private FormerNames() {}

    /** The end of a message that names the replacement; null for any other name. */
    static @Nullable String hint(String name) {
        int row = TABLE.indexOf("\n" + name + " ");
        return row < 0 ? null : "Julia 1.0 replaced it with `"
                + TABLE.substring(row + name.length() + 2, TABLE.indexOf('\n', row + 1)) + "`";
    }
}
