package org.anymach.solver;

/**
 * A warning about a setting.
 *
 * @param key the setting's dotted path in the case file, such as {@code fluid.viscosity}
 */
public record Advice(String key, String cause, String cure) {}
