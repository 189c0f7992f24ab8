package org.anymach.ui.modelling.internal.editor.source;

import org.anymach.ui.modelling.internal.editor.state.OpenCase;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Completes tables, keys, words and the names in formulas, from the schema and the mesh. */
@NonNullByDefault({})
final class Completion implements IContentAssistProcessor {
  private final OpenCase open;

  Completion(OpenCase open) {
    this.open = open;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Proposals.at(open, offset).stream()
        .map(
            proposal ->
                new CompletionProposal(
                    proposal.text(),
                    proposal.start(),
                    offset - proposal.start(),
                    proposal.text().length(),
                    null,
                    proposal.label(),
                    null,
                    proposal.help().isEmpty() ? null : proposal.help()))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
