/** What all parts of the workbench share: services, colours, icons, background work and errors. */
@NonNullByDefault
package org.anymach.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
