package org.anymach.ui.internal.launch;

import java.util.Map;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.ISourceProviderService;

/** Tells menus and tool bars whether a solver is running. */
public final class RunningState extends AbstractSourceProvider {
  private static final String VARIABLE = "org.anymach.ui.running";
  private static volatile boolean running;

  /** Call it, from any thread, when a solver has started or ended. */
  static void changed() {
    RunWatch.whileOpen(
        () -> {
          running = SolverProcess.live().findAny().isPresent();
          ISourceProviderService sources =
              PlatformUI.getWorkbench().getService(ISourceProviderService.class);
          if (sources.getSourceProvider(VARIABLE) instanceof RunningState state) {
            state.fireSourceChanged(ISources.WORKBENCH, VARIABLE, running);
          }
        });
  }

  @Override
  public Map<String, Boolean> getCurrentState() {
    return Map.of(VARIABLE, running);
  }

  @Override
  public String[] getProvidedSourceNames() {
    return new String[] {VARIABLE};
  }

  @Override
  public void dispose() {}
}
