package org.anymach.ui.tests.driver;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Walks menus, which the workbench fills only when they are shown. */
final class Menus {
  private Menus() {}

  /** Chooses the enabled item whose texts, from the top menu down, start with the given ones. */
  static void click(Supplier<Menu> top, String... path) {
    MenuItem item =
        Ui.waitFor("the menu item " + List.of(path), () -> find(top.get(), List.of(path)));
    Ui.post(
        () -> {
          for (Menu menu = item.getParent(); menu != null; menu = menu.getParentMenu()) {
            menu.notifyListeners(SWT.Hide, new Event());
          }
          item.setSelection(!item.getSelection());
          item.notifyListeners(SWT.Selection, new Event());
        });
  }

  private static Optional<MenuItem> find(Menu menu, List<String> path) {
    menu.notifyListeners(SWT.Show, new Event());
    String wanted = path.getFirst();
    Optional<MenuItem> found =
        Stream.of(menu.getItems())
            .filter(item -> item.getText().replace("&", "").startsWith(wanted))
            .min(Comparator.comparing(item -> !Bot.reads(item.getText(), wanted)))
            .filter(MenuItem::isEnabled);
    return path.size() == 1
        ? found
        : found.flatMap(item -> find(item.getMenu(), path.subList(1, path.size())));
  }
}
