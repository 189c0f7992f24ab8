package org.anymach.ui.tests.driver;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Does to a control what a user would, by sending it the events of mouse and keys. */
public class BotControl<T extends Control> {
  private final T widget;

  public BotControl(T widget) {
    this.widget = widget;
  }

  public T widget() {
    return widget;
  }

  public String getText() {
    return Ui.get(() -> textOf(widget));
  }

  public boolean isEnabled() {
    return Ui.get(widget::isEnabled);
  }

  /** Waits until the control's text contains the given words. */
  public void waitForText(String words) {
    Ui.waitUntil("the text " + words, () -> textOf(widget).contains(words));
  }

  /** Enters the field, replaces its text and leaves it. */
  public void setText(String text) {
    act(
        () -> {
          widget.notifyListeners(SWT.FocusIn, new Event());
          switch (widget) {
            case Text field -> field.setText(text);
            case StyledText field -> field.replaceTextRange(0, field.getCharCount(), text);
            case Combo field -> field.setText(text);
            default -> throw new IllegalStateException(widget + " takes no text");
          }
          widget.notifyListeners(SWT.FocusOut, new Event());
        });
  }

  /** Chooses an item of a combo box. */
  public void setSelection(String item) {
    var combo = (Combo) widget;
    Ui.waitUntil("the choice " + item, () -> combo.indexOf(item) >= 0);
    act(
        () -> {
          combo.select(combo.indexOf(item));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Sets a spinner or a slider. */
  public void setSelection(int value) {
    act(
        () -> {
          switch (widget) {
            case Spinner spinner -> spinner.setSelection(value);
            case Scale scale -> scale.setSelection(value);
            default -> throw new IllegalStateException(widget + " takes no number");
          }
          widget.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Clicks a button or a link, once it is enabled. */
  public void click() {
    act(
        () -> {
          if (widget instanceof Button button) {
            toggle(button);
          }
          var event = new Event();
          event.character = SWT.CR;
          widget.notifyListeners(widget instanceof Hyperlink ? SWT.KeyDown : SWT.Selection, event);
        });
  }

  public void click(int x, int y) {
    drag(x, y, x, y);
  }

  public void moveMouse(int x, int y) {
    mouse(SWT.MouseMove, x, y, 0, 0, 0);
  }

  public void drag(int fromX, int fromY, int toX, int toY) {
    drag(fromX, fromY, toX, toY, SWT.NONE);
  }

  /** Drags with the first button while some modifier keys are held. */
  public void drag(int fromX, int fromY, int toX, int toY, int modifiers) {
    moveMouse(fromX, fromY);
    mouse(SWT.MouseDown, fromX, fromY, 1, modifiers, 1);
    if (fromX != toX || fromY != toY) {
      mouse(SWT.MouseMove, (fromX + toX) / 2, (fromY + toY) / 2, 0, SWT.BUTTON1 | modifiers, 0);
      mouse(SWT.MouseMove, toX, toY, 0, SWT.BUTTON1 | modifiers, 0);
    }
    mouse(SWT.MouseUp, toX, toY, 1, SWT.BUTTON1 | modifiers, 1);
  }

  /** Turns the wheel away from the user by some notches. */
  public void scroll(int x, int y, int notches) {
    mouse(SWT.MouseWheel, x, y, 0, 0, 3 * notches);
  }

  /** Sends one mouse event. */
  public void mouse(int type, int x, int y, int button, int stateMask, int count) {
    var event = new Event();
    event.x = x;
    event.y = y;
    event.button = button;
    event.stateMask = stateMask;
    event.count = count;
    Ui.post(() -> widget.notifyListeners(type, event));
  }

  /** Presses a key, such as {@code SWT.DEL}, or {@code 'z'} with {@code SWT.MOD1}. */
  public void pressShortcut(int modifiers, int key) {
    for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
      var event = new Event();
      event.stateMask = modifiers;
      event.keyCode = key;
      event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
      Ui.post(
          () -> {
            if (!widget.isDisposed()) {
              widget.notifyListeners(type, event);
            }
          });
    }
  }

  /** Chooses an item of the context menu. */
  public void clickContextMenu(String... path) {
    Menus.click(widget::getMenu, path);
  }

  static String textOf(Control control) {
    return switch (control) {
      case Label label -> label.getText();
      case CLabel label -> String.valueOf(label.getText());
      case Text text -> text.getText();
      case StyledText text -> text.getText();
      case Button button -> button.getText();
      case Combo combo -> combo.getText();
      case Spinner spinner -> spinner.getText();
      case Link link -> link.getText();
      case Hyperlink link -> String.valueOf(link.getText());
      default -> "";
    };
  }

  private void act(Ui.Action action) {
    Ui.waitUntil(Ui.get(widget::toString) + " to be enabled", widget::isEnabled);
    Ui.post(action);
  }

  private static void toggle(Button button) {
    if ((button.getStyle() & SWT.RADIO) != 0) {
      for (Control sibling : button.getParent().getChildren()) {
        if (sibling instanceof Button other
            && (other.getStyle() & SWT.RADIO) != 0
            && other.getSelection()) {
          other.setSelection(false);
          other.notifyListeners(SWT.Selection, new Event());
        }
      }
    }
    button.setSelection(!button.getSelection());
  }
}
