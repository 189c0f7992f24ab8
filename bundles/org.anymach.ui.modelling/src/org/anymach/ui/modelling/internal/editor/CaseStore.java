package org.anymach.ui.modelling.internal.editor;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.anymach.core.AtomicFile;
import org.anymach.core.InputException;
import org.anymach.core.Text;
import org.anymach.ui.Places;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/** The file behind an editor, with its text as last read or written and its encoding. */
final class CaseStore {
  private Path file;
  private Text stored;

  CaseStore(Path file) throws InputException {
    this.file = file;
    stored = Text.read(file);
  }

  Path file() {
    return file;
  }

  String content() {
    return stored.content();
  }

  boolean holds(String text) {
    return stored.content().equals(text);
  }

  void moveTo(Path newFile) {
    file = newFile;
  }

  /** What the file holds now, if somebody else has changed it. */
  Optional<Text> newerContent() {
    try {
      return Optional.of(Text.read(file)).filter(now -> !now.equals(stored));
    } catch (InputException goneOrUnreadable) {
      return Optional.empty();
    }
  }

  /** Takes note of a change made by somebody else. */
  void acknowledge(Text now) {
    stored = now;
  }

  /** Goes through the workspace where it can, which keeps a local history. */
  void save(Path target, String text) throws IOException, CoreException {
    byte[] bytes = stored.encode(text);
    Files.createDirectories(target.toAbsolutePath().getParent());
    Optional<IFile> member = Places.fileAt(target).filter(IFile::exists);
    if (member.isPresent() && Files.exists(target)) {
      member.get().setContents(new ByteArrayInputStream(bytes), true, true, null);
    } else {
      AtomicFile.write(
          Files.exists(target) ? target.toRealPath() : target, out -> out.write(bytes));
      Places.refresh(target.toAbsolutePath().getParent());
    }
    stored = Text.decode(bytes);
  }
}
