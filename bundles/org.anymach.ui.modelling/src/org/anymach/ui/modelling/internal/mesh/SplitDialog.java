package org.anymach.ui.modelling.internal.mesh;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.anymach.formula.Formula;
import org.anymach.formula.FormulaException;
import org.anymach.formula.Parameters;
import org.anymach.formula.Variable;
import org.anymach.mesh.Boundaries;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.anymach.ui.Background;
import org.anymach.ui.Icon;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Asks how to split a boundary, and says what will come of it before the user agrees. */
@NonNullByDefault({})
final class SplitDialog extends TitleAreaDialog {
  private static final int TYPING_PAUSE_MILLIS = 150;

  private final Mesh mesh;
  private final String name;
  private Button byAngle;
  private Spinner angle;
  private Text formula;
  private Text newName;
  private Background trying;
  private Mesh result;

  SplitDialog(Shell parent, Mesh mesh, String name) {
    super(parent);
    this.mesh = mesh;
    this.name = name;
    setHelpAvailable(false);
  }

  /** The mesh as split, once the user has agreed. */
  Mesh result() {
    return result;
  }

  @Override
  public void create() {
    super.create();
    getShell().setText("Split Boundary");
    setTitle("Split " + LegacyActionTools.escapeMnemonics(name));
    setTitleImage(Icon.BRAND.image());
    trying = new Background(getShell()).unlisted();
    update();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    var form = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    byAngle = choice(form, "At &corners and gaps");
    byAngle.setSelection(true);
    label(form, "Sharper than, in &degrees:");
    angle = WidgetFactory.spinner(SWT.BORDER).bounds(1, 179).create(form);
    angle.setSelection(30);
    angle.addListener(SWT.Modify, _ -> update());
    choice(form, "By a &formula in x, y and z");
    label(form, "Take the faces &where:");
    formula = field(form, "x < 0.5");
    label(form, "&Name them:");
    newName = field(form, "inlet");
    return area;
  }

  private void update() {
    boolean angular = byAngle.getSelection();
    angle.setEnabled(angular);
    formula.setEnabled(!angular);
    newName.setEnabled(!angular);
    getButton(OK).setEnabled(false);
    trying.cancel();
    if (angular) {
      int degrees = angle.getSelection();
      attempt(_ -> Boundaries.splitByAngle(mesh, name, degrees));
    } else if (formula.getText().isBlank()) {
      setMessage("Type a condition that holds at the centres of the faces to take.");
    } else {
      attemptFormula();
    }
  }

  private void attemptFormula() {
    try {
      Formula test = Parameters.NONE.compile(formula.getText());
      String part = newName.getText().strip();
      Optional<String> objection =
          test.uses(Variable.T) || test.uses(Variable.RHO)
              ? Optional.of("The formula may use x, y and z only.")
              : BoundaryNames.objection(mesh, part, List.of());
      objection.ifPresentOrElse(
          this::refuse, () -> attempt(_ -> Boundaries.split(mesh, name, holds(test), part)));
    } catch (FormulaException fault) {
      refuse("In the formula, " + fault.getMessage() + ". " + fault.cure());
    }
  }

  private IntPredicate holds(Formula test) {
    var geometry = new Geometry(mesh);
    return face -> {
      geometry.face(face);
      double x = geometry.faceCentroid(0);
      return test.at(x, geometry.faceCentroid(1), geometry.faceCentroid(2), 0) > 0;
    };
  }

  private void attempt(Background.Work<Mesh> split) {
    trying.start("Splitting", TYPING_PAUSE_MILLIS, split, this::offer, this::refuse);
  }

  private void offer(Mesh split) {
    int pieces = split.boundaries().size() - mesh.boundaries().size() + 1;
    if (pieces > 1) {
      result = split;
      setMessage("This gives " + pieces + " boundaries.");
      getButton(OK).setEnabled(true);
    } else if (byAngle.getSelection()) {
      refuse("The boundary has no corner so sharp, and no gap.");
    } else {
      refuse(
          "The formula holds on "
              + (Boundaries.find(split, name).isPresent() ? "none" : "all")
              + " of the faces.");
    }
  }

  private void refuse(String reason) {
    setMessage(reason, IMessageProvider.WARNING);
  }

  private Button choice(Composite form, String text) {
    return WidgetFactory.button(SWT.RADIO)
        .text(text)
        .onSelect(_ -> update())
        .layoutData(GridDataFactory.swtDefaults().span(2, 1).create())
        .create(form);
  }

  private Text field(Composite form, String example) {
    return WidgetFactory.text(SWT.BORDER)
        .message(example)
        .onModify(_ -> update())
        .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
        .create(form);
  }

  private static void label(Composite form, String text) {
    WidgetFactory.label(SWT.NONE)
        .text(text)
        .layoutData(GridDataFactory.swtDefaults().indent(24, 0).create())
        .create(form);
  }
}
