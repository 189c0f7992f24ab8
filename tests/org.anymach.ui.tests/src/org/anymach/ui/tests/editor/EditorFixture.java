package org.anymach.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.anymach.ui.modelling.internal.editor.CaseEditor;
import org.anymach.ui.modelling.internal.editor.state.OpenCase;
import org.anymach.ui.tests.driver.Bot;
import org.anymach.ui.tests.driver.Ui;
import org.anymach.ui.tests.driver.WorkbenchFixture;
import org.eclipse.core.runtime.CoreException;

/** Opens cases in the case editor, and looks at what it makes of them. */
abstract class EditorFixture extends WorkbenchFixture {
  static final String CHANNEL =
      """
      format = 1
      title = "Channel"   # kept as it is

      [parameters]
      Re = 100

      [mesh.box]
      to = [4, 1]
      cells = [16, 4]

      [fluid]
      viscosity = "1 / Re"

      [boundary.xmin]
      type = "velocity"
      velocity = [1, 0]

      [boundary.xmax]
      type = "pressure"

      [boundary."*"]
      type = "wall"

      [time]
      end = 10
      step = 0.1
      """;

  static final String FILE = "channel.flow.toml";

  Bot open(String text) throws IOException, CoreException {
    return bot.openEditor(create(FILE, text));
  }

  Bot open(String text, String page) throws IOException, CoreException {
    Bot editor = open(text);
    editor.activateTab(page);
    Ui.waitForJobs();
    return editor;
  }

  OpenCase openCase() {
    return ((CaseEditor) bot.activeEditor()).openCase();
  }

  /** The text as it would be saved. */
  String text() {
    return Ui.get(() -> openCase().document().get());
  }

  void assertContains(String part) {
    assertTrue(text().contains(part), text());
  }

  void undo() {
    bot.clickMenu("Edit", "Undo");
  }

  void redo() {
    bot.clickMenu("Edit", "Redo");
  }
}
