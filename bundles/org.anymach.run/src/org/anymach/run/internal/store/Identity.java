package org.anymach.run.internal.store;

/**
 * What must stay the same for a stored state to mean what it did.
 *
 * @param mesh its fingerprint
 * @param density the fluid's at the reference state
 * @param soundSpeed likewise
 */
public record Identity(String mesh, String scheme, double density, double soundSpeed) {}
