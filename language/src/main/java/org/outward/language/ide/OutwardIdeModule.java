package org.outward.language.ide;

/** The generated editor services, for a language server to extend. */
public class OutwardIdeModule extends AbstractOutwardIdeModule {}
