import fc from "fast-check";
import { likeTcl } from "./tcl.js";

// Zones and years on which the two time zone databases have long agreed.
const zone = fc.constantFrom("UTC", "Europe/Madrid", "America/New_York", "Australia/Sydney", "Asia/Kolkata", "+0330");
const nearChange = fc.tuple(
  fc.constantFrom(1711846800, 1729990800, 1710054000, 1730613600, 1706698800),
  fc.integer({ min: -50, max: 50 }),
);
const time = fc.oneof(
  fc.noBias(fc.integer({ min: 946_684_800, max: 2_000_000_000 })),
  nearChange.map(([change, steps]) => change + steps * 1800),
);
const code = fc.constantFrom(..."aAbBcCdDegGhHIjklmMnNpPrRsStTuUVwWxXyYzZ%").map((letter) => `%${letter}`);

likeTcl("CLOCK FORMAT %0 FORMAT %1 TIMEZONE %2", [time, code, zone], {
  tcl: "clock format %0 -format %1 -timezone %2",
});
likeTcl("CLOCK FORMAT %0 TIMEZONE %1", [time, zone], { tcl: "clock format %0 -timezone %1" });

// Each rule is the one that its zone has had since 2008.
const RULES = {
  "Europe/Madrid": "CET-1CEST,M3.5.0,M10.5.0/3",
  "America/New_York": "EST5EDT,M3.2.0,M11.1.0",
  "Australia/Sydney": "AEST-10AEDT,M10.1.0,M4.1.0/3",
  "Asia/Kolkata": "IST-5:30",
};
for (const [name, rule] of Object.entries(RULES)) {
  likeTcl(`CLOCK FORMAT %0 FORMAT %1 TIMEZONE "${rule}"`, [time.filter((t) => t > 1.21e9), fc.constant("%c %z %Z")], {
    tcl: `clock format %0 -format %1 -timezone :${name}`,
  });
}

likeTcl("CLOCK FORMAT %0 %1 LOCALE es_ES GMT", [time, fc.constantFrom("%A", "%B", "%a", "%b")], {
  tcl: "clock format %0 -format %1 -locale es_ES -gmt 1",
});

const unit = fc.constantFrom("seconds", "minutes", "hours", "day", "days", "weeks", "month", "months", "years");
likeTcl("CLOCK ADD %0 %1 %2 TIMEZONE %3", [time, fc.integer({ min: -4, max: 4 }), unit, zone], {
  tcl: "clock add %0 %1 %2 -timezone %3",
});

const format = fc.constantFrom(
  "%Y-%m-%d %H:%M:%S",
  "%d/%m/%y",
  "%e %B %Y %I:%M %p",
  "%a %b %d %T %Y",
  "%Y %j",
  "%H:%M",
  "%s",
  "%G-%V-%u",
  "%Y%m%d%H%M%S",
  "%D %R %z",
  "%b %d",
);
likeTcl("CLOCK SCAN [CLOCK FORMAT %0 %1 GMT] FORMAT %1 TIMEZONE %2 BASE %0", [time, format, zone], {
  tcl: "clock scan [clock format %0 -format %1 -gmt 1] -format %1 -timezone %2 -base %0",
});
const relative = fc.constantFrom(
  "tomorrow",
  "yesterday",
  "+2 days",
  "-1 week",
  "3 hours ago",
  "2024-03-31 02:30:00",
  "2024-10-27",
  "+1 month",
);
likeTcl("CLOCK SCAN %0 BASE %1 TIMEZONE %2", [relative, time, zone], { tcl: "clock scan %0 -base %1 -timezone %2" });
// In a doubled hour, Tcl's "now" is not its base time.
likeTcl("CLOCK SCAN %0 BASE %1 GMT", [fc.constantFrom("now", "today"), time], { tcl: "clock scan %0 -base %1 -gmt 1" });
