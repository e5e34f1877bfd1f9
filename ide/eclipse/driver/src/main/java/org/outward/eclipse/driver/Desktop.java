package org.outward.eclipse.driver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The keyboard, the mouse and the screen of the X server that Eclipse runs on. */
final class Desktop {
    private Desktop() {}

    static void fillScreen() throws Exception {
        Ui.await("the workbench window", () -> Ui.page() != null && window().isVisible());
        Ui.run(() -> window().setBounds(Ui.display().getBounds()));
        focusWindow();
    }

    /** There is no window manager to give the keyboard back after a dialog. */
    static void focusWindow() throws Exception {
        moveTo(new Point(900, 12));
        Ui.await("the window to be active", () -> {
            window().forceActive();
            return Ui.display().getActiveShell() == window();
        });
    }

    static void press(String keys) throws Exception {
        xdotool("key", keys);
    }

    static void type(String text) throws Exception {
        xdotool("type", text);
    }

    static void moveTo(Point place) throws Exception {
        xdotool("mousemove", String.valueOf(place.x), String.valueOf(place.y));
    }

    static void doubleClick(Control control) throws Exception {
        moveTo(Ui.get(() -> control.toDisplay(20, 8)));
        xdotool("click", "--repeat", "2", "--delay", "20", "1");
    }

    static void clickTool(String name) throws Exception {
        ToolItem tool = Ui.find(
                "the button " + name,
                () -> Ui.all(ToolBar.class)
                        .flatMap(bar -> Arrays.stream(bar.getItems()))
                        .filter(item ->
                                item.getText().equals(name) && item.isEnabled() && item.getBounds().width > 10));
        moveTo(Ui.get(() -> {
            Rectangle bounds = tool.getBounds();
            return tool.getParent().toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
        }));
        xdotool("click", "1");
    }

    /** Has a control's context menu filled as for a right click, and returns what can be chosen. */
    static List<MenuItem> showMenu(Control control) {
        return Ui.get(() -> {
            control.getMenu().notifyListeners(SWT.Show, null);
            return Arrays.stream(control.getMenu().getItems())
                    .filter(MenuItem::isEnabled)
                    .toList();
        });
    }

    static void chooseFromMenu(Control control, String name) {
        List<MenuItem> offered = showMenu(control);
        List<MenuItem> items = Ui.get(() ->
                offered.stream().filter(item -> item.getText().startsWith(name)).toList());
        Ui.require(items.size() == 1, "the menu should offer " + name + " once, but has " + Ui.get(offered::toString));
        Ui.later(() -> {
            control.getMenu().notifyListeners(SWT.Hide, null);
            items.get(0).notifyListeners(SWT.Selection, null);
        });
    }

    /** What the screen shows in an area. For the UI thread. */
    static ImageData pixels(Rectangle area) {
        Image image = new Image(Ui.display(), area.width, area.height);
        GC screen = new GC(Ui.display());
        try {
            screen.copyArea(image, area.x, area.y);
            return image.getImageData();
        } finally {
            screen.dispose();
            image.dispose();
        }
    }

    static void screenshot(String name) {
        Ui.run(() -> {
            ImageLoader png = new ImageLoader();
            png.data = new ImageData[] {pixels(windowArea())};
            png.save(Driver.FOLDER.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
        });
    }

    /** The window without the frame that a window manager would have drawn. */
    private static Rectangle windowArea() {
        Point corner = window().toDisplay(window().getClientArea().width, window().getClientArea().height);
        return new Rectangle(0, 0, corner.x, corner.y);
    }

    private static Shell window() {
        return Ui.page().getWorkbenchWindow().getShell();
    }

    private static void xdotool(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(arguments));
        Ui.require(new ProcessBuilder(command).inheritIO().start().waitFor() == 0, command + " failed");
    }
}
