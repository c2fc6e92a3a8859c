// Makes the page's elements. Text that is given to these stays text.

export const whole = (value) => value.toLocaleString("en");

export function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export const styled = (tag, className, ...children) =>
  Object.assign(element(tag, ...children), { className });

// One entry of a legend.
export function key(text, colour) {
  const swatch = element("i");
  swatch.style.background = colour;
  return element("span", swatch, text);
}

// Shows a text beside the pointer, or hides it if the text is empty.
export function showTip(text, event) {
  const tip = document.getElementById("tip");
  tip.textContent = text;
  tip.hidden = text === "";
  tip.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20))}px`;
  tip.style.top = `${Math.min(event.clientY + 16, innerHeight - tip.offsetHeight - 4)}px`;
}
