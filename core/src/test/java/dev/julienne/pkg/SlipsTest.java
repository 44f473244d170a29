package dev.julienne.pkg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            lenght,      length,      true
            prinln,      println,     true
            Missingnes,  Missingness, true
            erf,         erfc,        false
            Vec2f,       Vec3f,       false
            RadauIA,     RadauIIA,    false
            stage_p_rk,  stage_q_rk,  false
            @bit_str,    @bigt_str,   false
            length,      length,      false
            '',          a,           false
            """)
    void tellsASlipFromARelative(String typed, String meant, boolean isSlip) {
        assertEquals(isSlip, Slips.isSlip(typed, meant));
    }
}
