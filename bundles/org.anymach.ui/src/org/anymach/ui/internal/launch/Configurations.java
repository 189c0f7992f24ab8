package org.anymach.ui.internal.launch;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.anymach.results.ResultsFolder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.IDebugUIConstants;

/** Finds and makes launch configurations. */
public final class Configurations {
  private Configurations() {}

  /** The saved configuration of a case: the last one launched, or a new one. */
  public static ILaunchConfiguration of(Path caseFile) throws CoreException {
    Order plain = Order.of(caseFile);
    for (ILaunchConfiguration configuration : saved()) {
      if (Order.from(configuration).caseFile().equals(plain.caseFile())) {
        return configuration;
      }
    }
    String name = registry().generateLaunchConfigurationName(plain.name());
    ILaunchConfigurationWorkingCopy configuration = type().newInstance(null, name);
    plain.storeIn(configuration);
    return configuration.doSave();
  }

  /** A configuration for one launch, which stays out of the history. */
  public static ILaunchConfiguration unsaved(Order order) throws CoreException {
    String name = order.name() + (order.isStudy() ? " (study)" : " (resumed)");
    ILaunchConfigurationWorkingCopy configuration =
        type().newInstance(null, registry().generateLaunchConfigurationName(name));
    order.storeIn(configuration);
    configuration.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
    return configuration;
  }

  /** Resumes the case in a results folder, with the threads and ranks that began it if known. */
  public static Order toResume(Path folder) throws CoreException {
    Path copy = new ResultsFolder(folder).caseFile();
    Order began = Order.of(copy);
    for (ILaunchConfiguration configuration : saved().reversed()) {
      if (Order.from(configuration).results().equals(folder)) {
        began = Order.from(configuration);
      }
    }
    return new Order(
        copy,
        folder.toString(),
        began.threads(),
        began.ranks(),
        List.of(),
        began.javaOptions(),
        true,
        "");
  }

  /** The most recently launched first. */
  private static List<ILaunchConfiguration> saved() throws CoreException {
    List<ILaunchConfiguration> launched =
        Stream.of(registry().getLaunches()).map(ILaunch::getLaunchConfiguration).toList();
    return Stream.of(registry().getLaunchConfigurations(type()))
        .sorted(Comparator.comparingInt(each -> -launched.lastIndexOf(each)))
        .toList();
  }

  private static ILaunchConfigurationType type() {
    return registry().getLaunchConfigurationType("org.anymach.ui.launch");
  }

  private static ILaunchManager registry() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
