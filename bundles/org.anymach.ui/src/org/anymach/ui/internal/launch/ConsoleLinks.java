package org.anymach.ui.internal.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.anymach.core.Location;
import org.anymach.ui.Places;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

/** Links each FILE:LINE at the start of a console's line to that line of the file. */
@NonNullByDefault({})
public final class ConsoleLinks implements IPatternMatchListenerDelegate {
  private TextConsole console;

  @Override
  public void connect(TextConsole connected) {
    console = connected;
  }

  @Override
  public void disconnect() {
    console = null;
  }

  @Override
  public void matchFound(PatternMatchEvent event) {
    TextConsole source = console;
    try {
      if (source != null) {
        String text = source.getDocument().get(event.getOffset(), event.getLength());
        int colon = text.lastIndexOf(':');
        var place =
            new Location(
                Path.of(text.substring(0, colon)), Integer.parseInt(text.substring(colon + 1)));
        source.addHyperlink(new Link(place), event.getOffset(), event.getLength());
      }
    } catch (BadLocationException | InvalidPathException _) {
      // The console has been cleared meanwhile, or the words only looked like a file's name.
    }
  }

  private record Link(Location place) implements IHyperlink {
    @Override
    public void linkActivated() {
      Places.open(place);
    }

    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}
  }
}
