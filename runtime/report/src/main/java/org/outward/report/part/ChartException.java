package org.outward.report.part;

/** Charts cannot be drawn on this machine. The message says what to install. */
public final class ChartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ChartException(Throwable cause) {
        super(
                "Charts cannot be drawn, because Java finds no fonts on this computer. Install some (on Debian or"
                        + " Ubuntu: apt install fontconfig fonts-dejavu-core libharfbuzz0b) and run the script again.",
                cause);
    }
}
