package org.outward.eclipse.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFolder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Running scripts, and reading the Results view. */
final class RunChecks {
    private static final String DANISH = "danish-fire.risk";
    private static final String TWO_COLUMNS = Script.LOAD_CLAIMS + " columns Building, Contents\n";

    private RunChecks() {}

    static void danishSample() throws Exception {
        Script.active(DANISH).placeCaret(0);
        Desktop.clickTool("Run");
        Results.awaitStatus(DANISH, "finished");
        Desktop.screenshot("results");
        List<String> printed = Files.readAllLines(Driver.FOLDER.resolve("command-line.txt"));
        List<String> figures = Ui.await("the four figures", Results::figures, shown -> shown.size() >= 4);
        for (String figure : figures) {
            Ui.require(
                    printed.stream().anyMatch(line -> (line.strip() + " ").startsWith(figure + " ")),
                    "the command line did not print " + figure);
        }
        IFolder output = Script.project().getFolder("danish-fire-results");
        Ui.require(output.getFile("report.html").exists(), "the workspace does not show the report");
        Ui.requireEqual(
                Files.readString(Driver.FOLDER.resolve("command-line/results.json")),
                Files.readString(output.getFile("results.json").getLocation().toPath()));
    }

    static void tableAndChart() throws Exception {
        Results.awaitTableRow("Building");
        List<Canvas> charts =
                Ui.await("the charts", () -> Results.widgets(Canvas.class).toList(), all -> all.size() >= 3);
        for (Canvas chart : charts) {
            Results.scrollTo(chart);
            Ui.await("a chart on the screen", () -> colouredPixels(chart), count -> count > 500);
            Desktop.screenshot("chart-" + charts.indexOf(chart));
        }
    }

    static void doubleClick() throws Exception {
        Script script = Script.active(DANISH);
        Label figure = Ui.find(
                "the tail's figure",
                () -> Results.widgets(Label.class)
                        .filter(label -> label.getText().matches("rho tail.* = .*")));
        Results.scrollTo(Ui.get(figure::getParent));
        Ui.await("the figure to come into sight", () -> figure.toDisplay(0, 0).y, y -> y > 0 && y < 300);
        Desktop.doubleClick(figure);
        Ui.await("the caret to be on its line", script::caretLine, line -> line.startsWith("measure rho tail"));
        Desktop.focusWindow();
        Desktop.screenshot("eclipse");
    }

    static void fault() throws Exception {
        Script script = Script.open("zeros.risk", TWO_COLUMNS + "transform log\nmeasure rho\n");
        Ui.awaitIdleJobs();
        Ui.requireEqual(List.of(), script.markers());
        Desktop.chooseFromMenu(Ui.get(script::widget), "Run Outward Script");
        Results.awaitStatus("zeros.risk", "stopped by an error");
        List<String> markers = script.markers();
        Ui.require(markers.size() == 1 && markers.get(0).matches("(?s)2: .*keep rows.*"), "the markers are " + markers);
        Ui.require(Ui.get(Results::texts).contains("Error on line 2"), "the view does not show the fault");
        Desktop.screenshot("fault");
        Desktop.type("#");
        Ui.await("the marker to go", script::markers, List::isEmpty);
        Ui.await("a word on the edit", Results::texts, texts -> texts.get(0).contains("The script has changed"));
    }

    /** This script would take hours, so only a cancel that works can end it in time. */
    static void startLongRun(String name) throws Exception {
        Script.open(name, "repeat 1000 times\n  simulate t 3 dimension 3 rows 50000\n  measure rho\nend\n");
        Desktop.press("ctrl+Return");
        Results.awaitStatus(name, "running line");
    }

    static void cancel() throws Exception {
        startLongRun("long.risk");
        Ui.find("a progress bar", () -> Results.widgets(ProgressBar.class));
        Ui.await(
                "the time left and the advice",
                Results::texts,
                texts -> texts.get(0).matches("(?s).* left\\..*`repeat 200 times`.*"));
        Desktop.screenshot("running");
        Desktop.clickTool("Cancel");
        Results.awaitStatus("long.risk", "cancelled");
        Ui.require(Ui.get(Results::texts).get(0).contains("To shorten it"), "the advice went with the cancel");
        Ui.awaitIdleJobs();
        Ui.require(
                Files.notExists(Script.project().getLocation().toPath().resolve("long-results")),
                "a cancelled run left results");
    }

    static void runToHere() throws Exception {
        Script script = Script.open("partial.risk", TWO_COLUMNS + "set grid 200 1\nmeasure rho\nevi hill 20\n");
        script.placeCaretIn("measure");
        Desktop.chooseFromMenu(Ui.get(script::widget), "Run to Here");
        Results.awaitStatus("partial.risk", "finished up to line 3");
        List<String> figures = Ui.get(Results::figures);
        Ui.require(figures.size() == 1 && figures.get(0).startsWith("rho"), "the view shows " + figures);
        Ui.await("the figure at the end of its line", () -> script.hasFigureAfter("measure rho"));
        script.placeCaret(script.text().length());
        Desktop.type("#");
        Ui.await("the figure to go with the edit", () -> !script.hasFigureAfter("measure rho"));
    }

    /** It also writes a workbook and reads it back, since those libraries load classes by name. */
    static void outsideWorkspace() throws Exception {
        Path folder = Files.createDirectory(Driver.FOLDER.resolve("mes donn\u00e9es"));
        Files.copy(Script.project().getFile("data/loss-alae.csv").getLocation().toPath(), folder.resolve("claims.csv"));
        String text = "load data \"claims.csv\"\nset grid 200 1\nsumary\nexport ranks \"ranks.xlsx\"\n";
        Script script = Script.openOutside(folder.resolve("first.risk"), text);
        Ui.await("the misspelt word to be underlined", script::underlined, List.of("sumary")::equals);
        script.placeCaret(text.indexOf("mary"));
        Ui.run(() -> script.widget().insert("m"));
        Ui.await("the underline to go", script::underlined, List::isEmpty);
        Desktop.press("ctrl+Return");
        Results.awaitStatus("first.risk", "finished");

        Script.openOutside(
                folder.resolve("second.risk"), "load data \"first-results/ranks.xlsx\" columns F1, F2\nsummary\n");
        Desktop.clickTool("Run");
        Results.awaitStatus("second.risk", "finished");
        Results.awaitTableRow("F2");
    }

    /** Counts below the top edge, where a chart that is not there yet has a line of text. */
    private static int colouredPixels(Control chart) {
        ImageData image = Desktop.pixels(Ui.display().map(chart, null, 0, 40, chart.getSize().x, 260));
        int count = 0;
        for (int y = 0; y < image.height; y++) {
            for (int x = 0; x < image.width; x++) {
                RGB colour = image.palette.getRGB(image.getPixel(x, y));
                count += Math.abs(colour.red - colour.blue) > 40 ? 1 : 0;
            }
        }
        return count;
    }
}
