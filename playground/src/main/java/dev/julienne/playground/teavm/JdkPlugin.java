package dev.julienne.playground.teavm;

import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Installs the transformers. TeaVM finds it as a service. */
public final class JdkPlugin implements TeaVMPlugin {
    @Override
    public void install(TeaVMHost host) {
        host.add(new MissingMethods());
        host.add(new NoFileDescriptors());
        host.add(new SingleThread());
    }
}
