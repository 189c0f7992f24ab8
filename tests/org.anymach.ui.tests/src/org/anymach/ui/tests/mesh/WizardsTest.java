package org.anymach.ui.tests.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.anymach.model.CaseResource;
import org.anymach.run.Assessment;
import org.anymach.run.Figures;
import org.anymach.ui.Services;
import org.anymach.ui.tests.driver.Bot;
import org.anymach.ui.tests.driver.BotViewer;
import org.anymach.ui.tests.driver.WorkbenchFixture;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The wizards, from their menu items to the files that they make. */
class WizardsTest extends WorkbenchFixture {
  @Test
  void aProjectIsMade() {
    bot.clickMenu("File", "New", "Flow Project");
    Bot wizard = bot.shell("New Flow Project");
    wizard.textWithLabel("Project name").setText("Soufflerie");
    wizard.captureScreenshot("new-project");
    finish("New Flow Project");
    assertTrue(project.getWorkspace().getRoot().getProject("Soufflerie").isOpen());
  }

  @Test
  void everyExampleIsOfferedAndOneIsCopiedWithItsMesh() throws Exception {
    Bot wizard = newCase("From an example");
    new BotViewer(wizard).waitForPicture();
    try (Stream<Path> files = Files.walk(checkout("examples"))) {
      assertEquals(
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".flow.toml") && !name.equals("case.flow.toml"))
              .map(name -> name.replace(".flow.toml", ""))
              .collect(Collectors.toSet()),
          Set.copyOf(wizard.table().rows()));
    }
    wizard.captureScreenshot("new-case");
    finish("New Case");
    bot.editorByTitle("cylinder.flow.toml");
    Path original = Cylinder.mesh().resolveSibling("cylinder.flow.toml");
    assertEquals(-1, Files.mismatch(original, folder().resolve("cylinder.flow.toml")));
    assertEquals(-1, Files.mismatch(Cylinder.mesh(), folder().resolve("cylinder.msh")));
  }

  @Test
  void anExampleNeverReplacesAFile() throws Exception {
    create("cylinder.msh", "mine");
    create("cylinder.flow.toml", "mine too");
    Bot wizard = newCase("From an example");
    wizard.textWithLabel("Name").waitForText("cylinder-2");
    wizard.button("Finish").click();
    bot.shell("Cannot Create the Case").label("another file of this name");
    assertEquals("mine", Files.readString(folder().resolve("cylinder.msh")));
    assertFalse(Files.exists(folder().resolve("cylinder-2.flow.toml")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "fr-FR", "tr-TR"})
  void aBoxIsTheSameInEveryLocale(String language) throws Exception {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      Bot wizard = newCase("On a box");
      wizard.comboBoxWithLabel("Shape").setSelection("2D, triangles");
      wizard.textWithLabel("Size").setText("1,5");
      new BotViewer(wizard).waitForMessage("decimal point");
      assertFalse(wizard.button("Finish").isEnabled());
      wizard.textWithLabel("Size").setText("1.5");
      wizard.textWithLabel("Cells", 1).setText("8");
      new BotViewer(wizard).waitForPicture();
      wizard.captureScreenshot("new-case-box");
      finish("New Case");
    } finally {
      Locale.setDefault(usual);
    }
    Path file = folder().resolve("box.flow.toml");
    assertTrue(
        Files.readString(file).contains("to = [1.5, 1]\ncells = [32, 8]\nshape = \"triangle\""));
    assertEquals(512, check(file).cells());
  }

  @Test
  void aCaseOnAMeshLandsInANewProject() throws Exception {
    copy(Cylinder.mesh());
    bot.viewById(IPageLayout.ID_PROJECT_EXPLORER)
        .tree()
        .expandNode(project.getName())
        .select("cylinder.msh");
    bot.clickMenu("File", "New", "Case");
    Bot wizard = bot.shell("New Case");
    wizard.textWithLabel("Mesh file").waitForText("cylinder.msh");
    wizard.comboBoxWithLabel("Project or folder").setText("Other/deep");
    wizard.textWithLabel("Name").setText("say \"hi\"");
    finish("New Case");
    Path file = folder().resolveSibling("Other/deep/say \"hi\".flow.toml");
    assertEquals("say \"hi\"", CaseResource.open(file, List.of()).setup().title());
    assertEquals(2, check(file).dimension());
  }

  @Test
  void aBlankCaseLacksOnlyItsMesh() throws Exception {
    newCase("Blank");
    finish("New Case");
    bot.editorByTitle("case.flow.toml");
    List<Finding> findings =
        CaseResource.open(folder().resolve("case.flow.toml"), List.of()).findings();
    assertEquals(1, findings.size(), findings.toString());
    assertTrue(findings.getFirst().cause().contains("mesh"), findings.toString());
  }

  @Test
  void aMeshIsDescribedScaledAndImported(@TempDir Path elsewhere) throws Exception {
    bot.clickMenu("File", "Import Mesh");
    Bot wizard = bot.shell("Import Mesh");
    Path notes = Files.writeString(elsewhere.resolve("notes.msh"), "no mesh at all");
    wizard.textWithLabel("Mesh").setText(notes.toString());
    new BotViewer(wizard).waitForMessage("notes.msh");
    assertFalse(wizard.button("Finish").isEnabled());

    wizard
        .textWithLabel("Mesh")
        .setText(Files.copy(Cylinder.mesh(), elsewhere.resolve("cylinder.msh")).toString());
    wizard.label("Size: 2.2 × 0.41").waitForText("Gmsh");
    new BotViewer(wizard).waitForPicture();
    wizard.captureScreenshot("import-mesh");
    wizard.textWithLabel("Scale by").setText("1,5");
    wizard.label("decimal point");
    wizard.textWithLabel("Scale by").setText("1/10");
    wizard.label("Size: 0.22 × 0.041");
    wizard.checkBox("Begin a case on it").click();
    finish("Import Mesh");
    bot.editorByTitle("cylinder.msh").label("0.22 × 0.041");
    assertFalse(project.getFile("cylinder.flow.toml").exists());
  }

  private Bot newCase(String beginning) {
    bot.clickMenu("File", "New", "Case");
    Bot wizard = bot.shell("New Case");
    wizard.radio(beginning).click();
    return wizard;
  }

  private void finish(String title) {
    bot.shell(title).button("Finish").click();
    bot.waitUntilShellCloses(title);
  }

  private static Figures check(Path file) throws InputException {
    Assessment assessment = Services.engine().check(file, List.of(), Progress.NONE);
    assertFalse(assessment.hasErrors(), assessment.findings().toString());
    return assessment.figures().orElseThrow();
  }
}
