package org.anymach.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.anymach.core.Location;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;

/** Translates between files on disk and the workbench's resources and editors. */
public final class Places {
  private Places() {}

  /** The file that an editor shows, whether or not it lies in the workspace. */
  public static Optional<Path> pathOf(@Nullable IEditorInput input) {
    if (input instanceof IURIEditorInput located) {
      URI address = located.getURI();
      if (address != null && "file".equals(address.getScheme())) {
        return Optional.of(URIUtil.toFile(address).toPath());
      }
    }
    return Optional.empty();
  }

  /** Where a resource lies, if it is on a disk of this machine. */
  public static Optional<Path> pathOf(IResource resource) {
    IPath location = resource.getLocation();
    return location == null ? Optional.empty() : Optional.of(location.toPath());
  }

  /** The workspace's handle for a file, if a project covers its place. */
  public static Optional<IFile> fileAt(Path path) {
    IFile file = root().getFileForLocation(IPath.fromPath(path.toAbsolutePath().normalize()));
    return file == null || !file.getProject().isOpen() ? Optional.empty() : Optional.of(file);
  }

  /** What an editor takes for a file. */
  public static IEditorInput inputOf(Path path) {
    return fileAt(path)
        .<IEditorInput>map(FileEditorInput::new)
        .orElseGet(() -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri())));
  }

  /** Makes the workspace notice what has changed in a folder. It may wait for other jobs. */
  public static void refresh(Path folder) throws CoreException {
    IContainer container = root().getContainerForLocation(IPath.fromPath(folder.toAbsolutePath()));
    if (container != null && (container == root() || container.getProject().isOpen())) {
      container.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
  }

  /** The page of the window that the user works in. Call it on the UI thread. */
  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
  }

  /** Opens a file in its editor, at the line if there is one. Call it on the UI thread. */
  public static void open(Location location) {
    try {
      URI address = location.file().toAbsolutePath().normalize().toUri();
      IEditorPart editor = IDE.openEditorOnFileStore(page(), EFS.getStore(address));
      if (editor != null && location.line() > 0) {
        // A marker is the one way to name a line that every editor understands.
        IMarker marker = root().createMarker(IMarker.TEXT);
        marker.setAttribute(IMarker.LINE_NUMBER, location.line());
        IDE.gotoMarker(editor, marker);
        marker.delete();
      }
    } catch (CoreException failure) {
      Failures.show("Cannot Open " + location.file().getFileName(), failure);
    }
  }

  /** Shows a results folder in the Results perspective. Call it on the UI thread. */
  public static void openResults(Path folder) {
    execute("org.anymach.ui.results.open", Map.of("folder", folder.toString()));
  }

  /**
   * Shows a place in the mesh of a case. Call it on the UI thread.
   *
   * @param position coordinates between commas
   */
  public static void openMesh(Path caseFile, String position) {
    execute(
        "org.anymach.ui.modelling.showPlace",
        Map.of("file", caseFile.toString(), "position", position));
  }

  /** Commands let this bundle reach the ones that build on it, where they are installed. */
  private static void execute(String id, Map<String, String> parameters) {
    IWorkbenchWindow window = page().getWorkbenchWindow();
    Command command = window.getService(ICommandService.class).getCommand(id);
    try {
      if (command.isDefined()) {
        window
            .getService(IHandlerService.class)
            .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
      }
    } catch (CommandException fault) {
      Failures.log(fault);
    }
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
