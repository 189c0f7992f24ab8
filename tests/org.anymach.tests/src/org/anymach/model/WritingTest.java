package org.anymach.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.anymach.core.InputException;
import org.anymach.model.flow.Condition;
import org.anymach.model.flow.FlowCase;
import org.anymach.model.flow.FlowFactory;
import org.anymach.model.flow.Named;
import org.anymach.model.flow.Parameter;
import org.anymach.model.keys.Schema;
import org.anymach.model.keys.Slot;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
  @TempDir Path folder;

  private final CaseResource resource = Cases.of(Cases.CHANNEL);
  private final FlowCase model = resource.model();

  @ParameterizedTest
  @CsvSource({"UTF-8,'',LF", "UTF-8,\uFEFF,CRLF", "UTF-16LE,\uFEFF,CRLF", "windows-1252,'',CR"})
  void savingKeepsEncodingLineEndsAndAllThatWasNotEdited(String charset, String mark, String ends)
      throws IOException, InputException {
    String end = ends.replace("CR", "\r").replace("LF", "\n");
    String text = mark + Cases.with("end = 10", "end = 1.d1").replace("\n", end);
    Path file = Files.writeString(folder.resolve("a.flow.toml"), text, Charset.forName(charset));
    CaseResource opened = CaseResource.open(file, List.of());
    opened.save(null);
    assertArrayEquals(text.getBytes(charset), Files.readAllBytes(file));
    opened.model().getParameters().getFirst().setFormula("2 * pi");
    opened.model().getOutput().setEvery("0.50");
    opened.save(null);
    String output = "[output]" + end + "every = 0.50" + end + end;
    String expected =
        text.replace("1.50", "\"2 * pi\"").replace("0.01" + end + end, "0.01" + end + end + output);
    assertArrayEquals(expected.getBytes(charset), Files.readAllBytes(file));
  }

  @Test
  void oneComponentChangesAlone() {
    model.getMesh().getBox().getCells().set(0, "80");
    model.getMesh().getBox().getTo().set(1, "2");
    assertEquals(Cases.with("40,", "80,").replace("4.0, 1 ]", "4.0, 2 ]"), resource.commit());
  }

  @Test
  void renamingKeepsPlaceAndComments() {
    model.getConditions().getFirst().setName("my inlet");
    model.getParameters().getFirst().setName("top");
    assertEquals(
        Cases.with(".xmin", ".\"my inlet\"").replace("peak   =", "top   ="), resource.commit());
  }

  @Test
  void removingAProbeLeavesTheOtherItsComments() {
    model.getProbes().removeFirst();
    assertEquals(
        Cases.with("[[probe]]|name = \"front\"   # near the inlet|at = [0.5, 0.5]||", ""),
        resource.commit());
  }

  @Test
  void aNewTableGoesBesideItsLike() {
    Condition floor = FlowFactory.eINSTANCE.createCondition();
    floor.setName("ymin");
    floor.setType("slip");
    model.getConditions().add(floor);
    assertEquals(
        Cases.with("[time]", "[boundary.ymin]|type = \"slip\"||[time]"), resource.commit());
  }

  @Test
  void whatTheModelCannotReadSurvivesAnEdit() {
    String text = Cases.with("viscosity = 1e-3", "viscosty = 1e-3|density = [2]");
    resource.read(text);
    model.getTime().setEnd("20");
    assertEquals(text.replace("end = 10", "end = 20"), resource.commit());
  }

  @Test
  void aPartialModelIsNeverWritten() throws IOException {
    String text = Cases.with("[fluid]", "[fluid");
    resource.read(text);
    assertEquals("10", model.getTime().getEnd());
    assertThrows(IllegalStateException.class, resource::commit);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    resource.save(saved, null);
    assertEquals(text, saved.toString(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Cases.CHANNEL,
        "",
        "time.end=1\nboundary={a={type='wall'},b.type='slip'}\nprobe=[{name='p'}]\nmesh.box.to=[1,1]",
        "fluid=1\nboundary.a=2\nline=3\n[probe]\nx=1\n[parameters]\na=[1]\n[mesh]\nbox=0"
      })
  void anyEditReadsBackAsItWasMade(String start) {
    Random random = new Random(4);
    List<String> texts = List.of("1", "-2.5e-3", "007", "inf", "x * 2", "é \"\\\n#", "true", "");
    List<EReference> lists =
        model.eClass().getEAllContainments().stream().filter(EReference::isMany).toList();
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 150); round++) {
      if (round % 15 == 0) {
        resource.read(start);
      }
      List<Slot> slots = Slot.under(model);
      Slot slot = slots.get(random.nextInt(slots.size()));
      String text = texts.get(random.nextInt(texts.size()));
      EReference list = lists.get(random.nextInt(lists.size()));
      List<EObject> elements = Schema.children(model, list);
      switch (random.nextInt(6)) {
        case 0 -> {
          elements.add(Schema.create(list.getEReferenceType()));
          ((Named) elements.getLast()).setName(text + round);
          if (elements.getLast() instanceof Parameter parameter) {
            parameter.setFormula(text);
          }
        }
        case 1 -> elements.removeIf(_ -> random.nextBoolean());
        case 2 ->
            elements.stream()
                .limit(1)
                .forEach(first -> ((Named) first).setName("n" + random.nextInt()));
        case 3 -> (slot.owner() instanceof Parameter ? slots.getFirst() : slot).clear();
        default ->
            slot.set(
                Collections.nCopies(slot.feature().isMany() ? 2 + random.nextInt(2) : 1, text));
      }
      model.eSet(list, elements);
      Map<String, List<String>> made = Cases.contents(resource);
      String before = resource.text();
      String after = resource.commit();
      assertTrue(resource.isWellFormed(), after);
      assertEquals(made, Cases.contents(resource), () -> before + "\nbecame\n" + after);
    }
  }
}
