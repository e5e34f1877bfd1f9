package org.outward.engine;

/** Derives independent seeds, so that a task's random numbers depend on what it is and not on when it runs. */
public final class Seeds {
    // The engine's own streams take negative identities, to stay apart from those that callers count from 0.
    static final long GRID = -1;
    static final long QUARTERS = -2;
    static final long NORMAL_DRAWS = -3;
    static final long SCALE_DRAWS = -4;
    static final long VOLUME_BAND = -5;

    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private Seeds() {}

    /** Returns the seed of the task with this identity, such as a replication's number. */
    public static long derive(long seed, long... identity) {
        long state = mix(seed + GOLDEN_GAMMA);
        for (long part : identity) {
            state = mix(state + GOLDEN_GAMMA + mix(part));
        }
        return state;
    }

    /** The finaliser of SplitMix64: a bijection in which every input bit moves every output bit. */
    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
