package org.anymach.ui.tests.driver;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** A table or a tree. A row is named by the text of its first cell. */
public final class BotItems extends BotControl<Control> {
  BotItems(Control widget) {
    super(widget);
  }

  /** The first cell of each row that is not folded away. */
  public List<String> rows() {
    return Ui.get(() -> items().map(Item::getText).toList());
  }

  public List<String> selection() {
    return Ui.get(
        () -> {
          Item[] chosen =
              widget() instanceof Table table
                  ? table.getSelection()
                  : ((Tree) widget()).getSelection();
          return Stream.of(chosen).map(Item::getText).toList();
        });
  }

  public String cell(String row, int column) {
    Item item = item(row);
    return Ui.get(
        () ->
            item instanceof TableItem line
                ? line.getText(column)
                : ((TreeItem) item).getText(column));
  }

  /** Waits until the rows are just these. */
  public void waitForRows(String... names) {
    Ui.waitUntil("the rows " + List.of(names), () -> rows().equals(List.of(names)));
  }

  public BotItems select(String... rows) {
    List<Item> chosen = Stream.of(rows).map(this::item).toList();
    Ui.run(
        () -> {
          if (widget() instanceof Table table) {
            table.setSelection(chosen.toArray(TableItem[]::new));
          } else {
            ((Tree) widget()).setSelection(chosen.toArray(TreeItem[]::new));
          }
        });
    send(SWT.Selection, chosen.getLast());
    return this;
  }

  public void doubleClick(String row) {
    select(row);
    send(SWT.DefaultSelection, item(row));
  }

  public BotItems expandNode(String... path) {
    for (String row : path) {
      var node = (TreeItem) item(row);
      send(SWT.Expand, node);
      Ui.run(() -> node.setExpanded(true));
    }
    return this;
  }

  private void send(int type, Item item) {
    var event = new Event();
    event.item = item;
    Ui.post(() -> widget().notifyListeners(type, event));
  }

  private Item item(String row) {
    return Ui.waitFor(
        "the row " + row, () -> items().filter(item -> item.getText().equals(row)).findFirst());
  }

  private Stream<Item> items() {
    return widget() instanceof Table table
        ? Stream.<Item>of(table.getItems())
        : Stream.of(((Tree) widget()).getItems()).flatMap(BotItems::unfold);
  }

  private static Stream<Item> unfold(TreeItem node) {
    return node.getExpanded()
        ? Stream.concat(Stream.of(node), Stream.of(node.getItems()).flatMap(BotItems::unfold))
        : Stream.of(node);
  }
}
