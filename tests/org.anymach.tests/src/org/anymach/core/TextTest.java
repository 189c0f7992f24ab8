package org.anymach.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  private static final String CONTENT = "title = \"Schäfer, 5 €\"\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void decodesAndEncodesToTheSameBytes(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + CONTENT).getBytes(Charset.forName(charset));
    Text text = Text.decode(bytes);
    assertEquals(CONTENT, text.content());
    assertArrayEquals(bytes, text.encode(CONTENT));
  }

  @Test
  void losesNoCharacterThatTheCodePageLacks() {
    Text text = Text.decode(CONTENT.getBytes(Charset.forName("windows-1252")));
    assertEquals("ρ é", Text.decode(text.encode("ρ é")).content());
  }

  @Test
  void keepsTheBytesOfAnUnknownCodePage() {
    byte[] bytes = "title = \"流れ、渦\"".getBytes(Charset.forName("Shift_JIS"));
    Text text = Text.decode(bytes);
    assertArrayEquals(bytes, text.encode(text.content()));
  }

  @Test
  void namesAMissingFile(@TempDir Path folder) {
    var refusal = assertThrows(InputException.class, () -> Text.read(folder.resolve("lost")));
    assertEquals(Location.of(folder.resolve("lost")), refusal.findings().getFirst().location());
  }
}
