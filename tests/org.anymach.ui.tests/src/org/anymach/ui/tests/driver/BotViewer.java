package org.anymach.ui.tests.driver;

import org.anymach.render.Rendering;
import org.anymach.ui.viewer.Viewer;
import org.eclipse.swt.graphics.Point;

/** The picture of a mesh or a field. Each question waits until the picture is up to date. */
public final class BotViewer extends BotControl<Viewer> {
  public BotViewer(Bot bot) {
    super(bot.widget(Viewer.class).widget());
  }

  public Rendering waitForPicture() {
    Ui.waitForJobs();
    return Ui.waitFor("a picture", () -> widget().rendering().filter(_ -> widget().isCurrent()));
  }

  public void waitForMessage(String words) {
    Ui.waitUntil("the message " + words, () -> widget().message().contains(words));
  }

  /** Where a point, given by x, y and z, is on show. */
  public Point positionOf(double... point) {
    waitForPicture();
    return Ui.get(() -> widget().positionOf(point));
  }

  public void clickAt(double... point) {
    Point position = positionOf(point);
    click(position.x, position.y);
  }
}
