package org.anymach.ui;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The icons. Each is a drawing in the icons folder, in colours that suit both themes. */
public enum Icon {
  ADD,
  BOUNDARY,
  BOX,
  BRAND,
  CASE,
  CHART,
  CLIP,
  COMPARE,
  DELETE,
  DONE,
  EXAMPLE,
  EXPORT,
  FIELD,
  FIT,
  FLUID,
  FORCE,
  IMPORT,
  LINE,
  LOGO,
  MERGE,
  MESH,
  PARAMETER,
  PAUSE,
  PENDING,
  PLAY,
  PROBE,
  PROJECT,
  RENAME,
  RESULTS,
  RESUME,
  RUN,
  SPLIT,
  STOP,
  STUDY,
  ZOOM_IN,
  ZOOM_OUT;

  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
  }

  /** The image is shared: do not dispose it. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "org.anymach.icon." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }

  /** A button with this icon, for a tool bar or a menu. */
  public IAction action(String text, Runnable effect) {
    return new Action(text, descriptor()) {
      @Override
      public void run() {
        effect.run();
      }
    };
  }
}
