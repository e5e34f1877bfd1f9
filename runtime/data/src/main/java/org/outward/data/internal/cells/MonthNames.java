package org.outward.data.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Month and weekday names in the main European languages. They are listed here so that no locale data is involved. */
public final class MonthNames {
    private static final List<String> MONTHS = List.of(
            "january januar janner janvier enero gennaio janeiro januari styczen stycznia gener",
            "february februar fevrier febrero febbraio fevereiro februari luty lutego febrer",
            "march marz maerz mrz mars marzo marco maart mrt marts marzec marca",
            "april avril abril aprile kwiecien kwietnia",
            "may mai mayo maggio maio mei maj maja maig",
            "june juni juin junio giugno junho czerwiec czerwca juny",
            "july juli juillet julio luglio julho lipiec lipca juliol",
            "august aout agosto augustus augusti sierpien sierpnia",
            "september septembre septiembre setiembre settembre setembro wrzesien wrzesnia setembre",
            "october oktober octobre octubre ottobre outubro pazdziernik pazdziernika",
            "november novembre noviembre novembro listopad listopada",
            "december dezember decembre diciembre dicembre dezembro desember grudzien grudnia desembre");
    private static final Set<String> FILLERS = Set.of(("st nd rd th er o of de del den r m \u5e74 \u6708 \u65e5"
                    + " monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun"
                    + " montag dienstag mittwoch donnerstag freitag samstag sonntag mo di mi do fr sa so"
                    + " lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves viernes sabado domingo"
                    + " lunedi martedi mercoledi giovedi venerdi sabato domenica segunda terca quarta quinta sexta feira"
                    + " maandag dinsdag woensdag donderdag vrijdag zaterdag zondag")
            .split(" "));
    private static final Map<String, Integer> BY_PREFIX = byPrefix();

    private MonthNames() {}

    /** 1 to 12 for a month's name or its first three or more letters, otherwise 0. The word is already folded. */
    public static int month(String word) {
        return BY_PREFIX.getOrDefault(word, 0);
    }

    /** A word that may stand in a date without changing it: a weekday, "of", the "th" of "4th". */
    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    private static Map<String, Integer> byPrefix() {
        Map<String, Integer> months = new HashMap<>();
        for (int month = 1; month <= MONTHS.size(); month++) {
            for (String name : MONTHS.get(month - 1).split(" ")) {
                for (int length = 3; length <= name.length(); length++) {
                    // "jui" starts both juin and juillet, and so names neither.
                    months.merge(name.substring(0, length), month, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        return months;
    }
}
