package org.anymach.ui.modelling.internal.editor.source;

import org.anymach.ui.modelling.internal.editor.state.OpenCase;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/** Gives the source page its colours and completion, and takes away its own undo and spelling. */
@NonNullByDefault({})
final class SourceConfiguration extends TextSourceViewerConfiguration {
  private final OpenCase open;

  SourceConfiguration(OpenCase open, IPreferenceStore preferences) {
    super(preferences);
    this.open = open;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    Highlighter highlighter = new Highlighter();
    reconciler.setDamager(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Completion(open), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoInsert(true);
    assistant.setInformationControlCreator(DefaultInformationControl::new);
    return assistant;
  }

  @Override
  public IUndoManager getUndoManager(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }
}
