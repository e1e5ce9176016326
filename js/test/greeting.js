// What a shop would bundle.

import { inflect } from "tvar/light";

document.body.textContent = `Dobrý den, ${inflect("pan Svoboda", { case: 5 })}`;
