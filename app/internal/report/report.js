"use strict";

// addStepper puts a player above a strip, whose figures are its frames.
function addStepper(strip) {
  const frames = [...strip.children], last = frames.length - 1;
  const stepper = document.createElement("div");
  stepper.className = "stepper";
  stepper.innerHTML = `<div aria-live="polite"></div><div class="controls"><button>Back</button><button>Play</button>` +
    `<button>Next</button><input type="range" aria-label="Position" min="0" max="${last}" value="0"></div>`;
  const stage = stepper.firstChild, [back, play, next, slider] = stepper.lastChild.children;
  let at = 0, timer = null;

  function show(position) {
    frames[at].classList.remove("present");
    slider.value = at = Math.min(Math.max(position, 0), last);
    stage.replaceChildren(frames[at].cloneNode(true));
    frames[at].classList.add("present");
    if (at === last) stop();
  }
  function stop() {
    clearInterval(timer);
    timer = null;
    play.textContent = "Play";
  }
  function go(position) {
    stop();
    show(position);
  }

  back.onclick = () => go(at - 1);
  next.onclick = () => go(at + 1);
  slider.oninput = () => go(Number(slider.value));
  play.onclick = () => {
    if (timer) return stop();
    show(at === last ? 0 : at);
    play.textContent = "Pause";
    timer = setInterval(() => show(at + 1), 800);
  };
  stepper.onkeydown = event => {
    const position = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: last }[event.key];
    if (position === undefined) return;
    event.preventDefault();
    go(position);
  };
  frames.forEach((frame, position) => frame.onclick = () => {
    go(position);
    stepper.scrollIntoView({ block: "nearest" });
  });
  strip.before(stepper);
  show(0);
}

// unpack fills in a puzzle of a large collection, the first time it is opened.
async function unpack(details) {
  const packed = details.dataset.packed;
  if (!packed) return;
  delete details.dataset.packed;
  const bytes = Uint8Array.from(atob(packed), letter => letter.charCodeAt(0));
  const article = document.createElement("article");
  article.innerHTML = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  article.querySelectorAll(".strip").forEach(addStepper);
  details.append(article);
}

async function openLinked() {
  const details = document.getElementById(location.hash.slice(1));
  if (!(details instanceof HTMLDetailsElement)) return;
  await unpack(details);
  details.open = true;
  details.scrollIntoView();
}

document.querySelectorAll(".strip").forEach(addStepper);
document.addEventListener("toggle", event => unpack(event.target), true);
addEventListener("hashchange", openLinked);
openLinked();
