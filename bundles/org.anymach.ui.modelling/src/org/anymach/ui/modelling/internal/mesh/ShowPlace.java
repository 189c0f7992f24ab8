package org.anymach.ui.modelling.internal.mesh;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.anymach.core.Numbers;
import org.anymach.ui.Places;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens the mesh of a case, with a mark where a run failed. */
@NonNullByDefault({})
public final class ShowPlace extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    double[] point =
        Stream.of(event.getParameter("position").split(","))
            .mapToDouble(Double::parseDouble)
            .toArray();
    try {
      IEditorPart editor =
          Places.page()
              .openEditor(
                  Places.inputOf(Path.of(event.getParameter("file"))),
                  MeshEditor.ID,
                  true,
                  IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
      ((MeshEditor) editor).mark(point, "failed at " + Numbers.point(point, point.length));
    } catch (PartInitException failure) {
      throw new ExecutionException("The mesh editor does not open", failure);
    }
    return null;
  }
}
