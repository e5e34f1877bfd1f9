package org.outward.language.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.outward.language.OutwardRuntimeModule;
import org.outward.language.OutwardStandaloneSetup;

/** Sets the language up with the generated editor services. */
public class OutwardIdeSetup extends OutwardStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new OutwardRuntimeModule(), new OutwardIdeModule()));
    }
}
