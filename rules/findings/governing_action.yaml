# Each wind force is the one that members are designed for: factored, or extreme.
findings:
  - id: earthquake_governs_x
    title: {en: The earthquake governs along x, fr: Le séisme l'emporte selon x}
    match:
      wind: {quantity: [ec1.wind.design_force.x, nv65.extreme_force.x], per: rule}
      quake: {quantity: "rpa*.base_shear.x", per: rule, above: {of: wind, times: 1}}
    message:
      en: >-
        At the base, the earthquake gives {quake.value} {quake.unit} ({quake.rule}) and the design
        wind {wind.value} {wind.unit} ({wind.rule}).
      fr: >-
        À la base, le séisme donne {quake.value} {quake.unit} ({quake.rule}) et le vent de calcul
        {wind.value} {wind.unit} ({wind.rule}).

  - id: wind_governs_x
    title: {en: The wind governs along x, fr: Le vent l'emporte selon x}
    match:
      quake: {quantity: "rpa*.base_shear.x", per: rule}
      wind: {quantity: [ec1.wind.design_force.x, nv65.extreme_force.x], per: rule, above: {of: quake, times: 1}}
    message:
      en: >-
        At the base, the earthquake gives {quake.value} {quake.unit} ({quake.rule}) and the design
        wind {wind.value} {wind.unit} ({wind.rule}). The seismic detailing rules still apply.
      fr: >-
        À la base, le séisme donne {quake.value} {quake.unit} ({quake.rule}) et le vent de calcul
        {wind.value} {wind.unit} ({wind.rule}). Les dispositions parasismiques restent dues.

  - id: earthquake_governs_y
    title: {en: The earthquake governs along y, fr: Le séisme l'emporte selon y}
    match:
      wind: {quantity: [ec1.wind.design_force.y, nv65.extreme_force.y], per: rule}
      quake: {quantity: "rpa*.base_shear.y", per: rule, above: {of: wind, times: 1}}
    message:
      en: >-
        At the base, the earthquake gives {quake.value} {quake.unit} ({quake.rule}) and the design
        wind {wind.value} {wind.unit} ({wind.rule}).
      fr: >-
        À la base, le séisme donne {quake.value} {quake.unit} ({quake.rule}) et le vent de calcul
        {wind.value} {wind.unit} ({wind.rule}).

  - id: wind_governs_y
    title: {en: The wind governs along y, fr: Le vent l'emporte selon y}
    match:
      quake: {quantity: "rpa*.base_shear.y", per: rule}
      wind: {quantity: [ec1.wind.design_force.y, nv65.extreme_force.y], per: rule, above: {of: quake, times: 1}}
    message:
      en: >-
        At the base, the earthquake gives {quake.value} {quake.unit} ({quake.rule}) and the design
        wind {wind.value} {wind.unit} ({wind.rule}). The seismic detailing rules still apply.
      fr: >-
        À la base, le séisme donne {quake.value} {quake.unit} ({quake.rule}) et le vent de calcul
        {wind.value} {wind.unit} ({wind.rule}). Les dispositions parasismiques restent dues.
