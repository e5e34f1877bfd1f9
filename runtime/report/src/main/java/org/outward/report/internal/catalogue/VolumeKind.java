package org.outward.report.internal.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outward.report.internal.Bases;
import org.outward.report.internal.Numbers;
import org.outward.report.internal.kind.Fields;
import org.outward.report.internal.kind.FigureKind;
import org.outward.report.internal.kind.Finding;
import org.outward.report.internal.kind.Parameter;
import org.outward.report.result.Figure;
import org.outward.report.result.Volume;

/** The volume of a quantile region. */
record VolumeKind(Volume volume) implements FigureKind {
    @Override
    public String name() {
        return "volume";
    }

    @Override
    public Words words(Set<String> varying) {
        boolean stated = !varying.contains("p");
        String share = stated ? Numbers.percent(volume.p()) : "share";
        String meaning =
                "The size of the region that holds the most central " + share + " of outcomes: a product of lengths in "
                        + Bases.units(volume.context().basis()) + ".";
        return new Words("volume", "Volume of a quantile region", stated ? "volume " + share : "volume", meaning);
    }

    @Override
    public Finding finding(String value, String units) {
        return new Finding(
                "The region that holds the most central " + Numbers.percent(volume.p()) + " of outcomes has the volume "
                        + value + ", a product of lengths in " + units + ".",
                false);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.share(volume.p()));
    }

    @Override
    public Fields details() {
        return new Fields().put("standardError", volume.standardError());
    }

    @Override
    public Fields fields() {
        return isExact() ? new Fields() : details();
    }

    @Override
    public List<String> remarks(String mean) {
        return isExact() ? List.of() : List.of("numerical standard error " + Numbers.figure(volume.standardError(), 2));
    }

    @Override
    public Map<String, String> cells() {
        return isExact() ? Map.of() : Map.of("std. error", Numbers.figure(volume.standardError(), 2));
    }

    @Override
    public Figure averaged(Means means) {
        return new Volume(means.context(), volume.p(), means.value(), means.detail("standardError"));
    }

    private boolean isExact() {
        return volume.standardError() == 0;
    }
}
