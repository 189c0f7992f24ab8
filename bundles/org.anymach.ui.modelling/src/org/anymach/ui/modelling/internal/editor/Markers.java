package org.anymach.ui.modelling.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.anymach.core.Finding;
import org.anymach.ui.Background;
import org.anymach.ui.Places;
import org.anymach.ui.modelling.internal.editor.state.OpenCase;
import org.anymach.ui.modelling.internal.editor.state.Wording;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Lists the findings of an open case in the Problems view, for as long as it is open. */
final class Markers {
  private static final String TYPE = "org.anymach.ui.modelling.problem";
  private static final int PAUSE_MILLIS = 150;

  private final OpenCase open;
  private final Job job =
      new Job("Listing the problems of a case") {
        @Override
        protected IStatus run(@Nullable IProgressMonitor monitor) {
          return publish(wanted);
        }

        @Override
        public boolean belongsTo(@Nullable Object family) {
          return family == Background.FAMILY;
        }
      };
  private volatile Listing wanted = Listing.NONE;
  private Listing shown = Listing.NONE;

  private record Listing(Optional<IFile> file, List<Finding> findings) {
    static final Listing NONE = new Listing(Optional.empty(), List.of());
  }

  Markers(OpenCase open, Widget owner) {
    this.open = open;
    job.setSystem(true);
    owner.addListener(SWT.Dispose, _ -> request(Listing.NONE));
    update();
  }

  void update() {
    request(new Listing(Places.fileAt(open.resource().file()), open.checks().findings()));
  }

  private void request(Listing listing) {
    if (!listing.equals(wanted)) {
      wanted = listing;
      job.schedule(PAUSE_MILLIS);
    }
  }

  private IStatus publish(Listing listing) {
    try {
      ICoreRunnable change = _ -> replace(listing);
      ResourcesPlugin.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException failure) {
      // A file that is deleted meanwhile takes its markers with it.
      if (listing.file.filter(IFile::exists).isPresent()) {
        return failure.getStatus();
      }
    }
    return Status.OK_STATUS;
  }

  private void replace(Listing listing) throws CoreException {
    for (IFile file :
        Stream.concat(shown.file.stream(), listing.file.stream()).filter(IFile::exists).toList()) {
      file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    }
    shown = listing;
    for (IFile file : listing.file.filter(IFile::exists).stream().toList()) {
      for (Finding finding : listing.findings) {
        file.createMarker(
            TYPE,
            Map.of(
                IMarker.MESSAGE, Wording.of(finding),
                IMarker.LINE_NUMBER, Math.max(1, finding.location().line()),
                IMarker.SEVERITY, severity(finding)));
      }
    }
  }

  private static int severity(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case NOTE -> IMarker.SEVERITY_INFO;
    };
  }
}
