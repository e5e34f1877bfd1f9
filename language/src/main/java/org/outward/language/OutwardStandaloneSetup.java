package org.outward.language;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Creates the editors' injector and registers it for {@code .risk} files. To run a script, {@link Scripts} is enough. */
public class OutwardStandaloneSetup extends OutwardStandaloneSetupGenerated {
    @Override
    public void register(Injector injector) {
        super.register(injector);
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put("risk", injector.getInstance(IResourceFactory.class));
        IResourceServiceProvider.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put("risk", injector.getInstance(IResourceServiceProvider.class));
    }
}
