package roadwave.sidelink.internal;

/**
 * Where the two standards' selection of resources differs.
 *
 * @param candidateShare the least share of candidates that step 4 leaves
 * @param isLte LTE alone takes step 5, and lets an SCI point back. NR undoes step 2 if it leaves too few
 * @param sensingLagSlots how long before a selection the sensing ends
 * @param copySpanSlots how far one transmission of a message may lie from the next
 * @param checkLeadSlots T3, by which re-evaluation and pre-emption precede a resource
 */
record Rules(
        double candidateShare,
        boolean isLte,
        int sensingLagSlots,
        int copySpanSlots,
        boolean reEvaluates,
        boolean isPreempted,
        int checkLeadSlots) {}
