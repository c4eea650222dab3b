/** The page where administrators add people, change their roles and remove them. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { api, messageOf } from "../ui/api.js";
import { confirmAction, openDialog } from "../ui/dialog.js";
import { icon } from "../ui/icons.js";
import { Network } from "../ui/network.js";
import { toast } from "../ui/toast.js";
import { choice, field, formDialog } from "./form.js";
import { avatar, Frame } from "./frame.js";
import { openMenu } from "./menu.js";
import { secret } from "./secret.js";
import { state } from "./states.js";
import { capitalised, day } from "./wording.js";

/** @import { Invitation, Me, Person } from "./types.js" */

const ROLES = {
  trainee: "Opens examples and shared scenes.",
  instructor: "Also uploads scenes and invites guests.",
  administrator: "Also manages people and all scenes.",
};

/** @type {Frame<Person[] | undefined>} */
let frame;

export function showPeople() {
  frame = new Frame("People", async (me) => (me.role === "administrator" ? api("GET", "/people") : undefined), content);
}

/**
 * @param {Person[] | undefined} people
 * @param {Me} me
 */
function content(people, me) {
  if (!people) {
    const home = html`<a class="button" href="/">Go to the library</a>`;
    return state("lock", "For administrators", "Only administrators can manage people.", home);
  }
  return html`<div class="page-head">
      <h1 class="grow">People</h1>
      <button class="button primary" @click=${addPerson}>${icon("plus")}Add person</button>
    </div>
    <div class="panel">
      <table class="table people">
        <thead>
          <tr>
            <th>Name</th>
            <th>Username</th>
            <th>Role</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          ${repeat(
            people,
            (person) => person.id,
            (person) => row(person, me),
          )}
        </tbody>
      </table>
    </div>
    ${
      people.length > 1
        ? nothing
        : state(
            "people",
            "Only you so far",
            "Add colleagues and trainees here. Guests need no account: invite them from a room.",
          )
    }`;
}

/**
 * @param {Person} person
 * @param {Me} me
 */
function row(person, me) {
  /** @type {import("./menu.js").MenuItem[]} */
  const actions = [
    { label: "Rename", icon: "edit", run: () => rename(person) },
    { label: person.invited ? "New invitation link" : "Password reset link", icon: "link", run: () => invite(person) },
    { label: "Remove", icon: "trash", danger: true, run: () => remove(person) },
  ];
  return html`<tr>
    <td>
      <div class="row">
        ${avatar(person.name)}<span class="truncate">${person.name}</span>
        ${person.id === me.id ? html`<span class="badge">You</span>` : nothing}
        ${person.invited ? html`<span class="badge warning">Invited</span>` : nothing}
      </div>
    </td>
    <td class="muted truncate">${person.username}</td>
    <td>
      <select
        aria-label="Role of ${person.name}"
        @change=${(/** @type {Event} */ event) => changeRole(person, me, event)}
      >
        ${Object.keys(ROLES).map(
          (role) => html`<option value=${role} .selected=${live(role === person.role)}>${capitalised(role)}</option>`,
        )}
      </select>
    </td>
    <td>
      <button
        class="button quiet icon-only"
        aria-label="Actions for ${person.name}"
        aria-haspopup="menu"
        @click=${(/** @type {Event} */ event) => openMenu(event, actions)}
      >
        ${icon("more")}
      </button>
    </td>
  </tr>`;
}

function addPerson() {
  const roles = Object.entries(ROLES).map(([role, rights]) =>
    choice("role", role, role === "trainee", html`<b>${capitalised(role)}</b><span class="muted">${rights}</span>`),
  );
  const fields = html`${field("Name", "name")}
    ${field("Username", "username", { help: "What they sign in with. An email address will do." })}
    <fieldset class="choices">
      <legend>Role</legend>
      ${roles}
    </fieldset>`;
  formDialog("Add a person", fields, "Add and get link", async (values) => {
    /** @type {Invitation} */
    const invitation = await api("POST", "/people", values);
    frame.refresh().then(() => showInvitation(invitation));
  });
}

/** @param {Person} person */
async function invite(person) {
  try {
    await showInvitation(await api("POST", `/people/${person.id}/invitation`));
  } catch (error) {
    toast(messageOf(error), "error");
  }
}

/** @param {Invitation} invitation */
async function showInvitation({ person, path, expiresAt }) {
  // The link is shown only now, so it must not be lost for want of a better address.
  const network = await Network.load().catch(() => undefined);
  const { show } = openDialog(person.invited ? "Invitation link" : "Password reset link");
  const draw = () =>
    show(
      html`<div class="dialog-body">
        <p>Send this link to <strong>${person.name}</strong>, who chooses a password with it.</p>
        ${network?.control(draw)} ${secret("Link", (network?.address ?? location.origin) + path)}
        <p class="muted small">It works once, until ${day(expiresAt)}, and is not shown again.</p>
      </div>`,
    );
  draw();
}

/**
 * @param {Person} person
 * @param {Me} me
 * @param {Event} event
 */
async function changeRole(person, me, event) {
  const role = /** @type {HTMLSelectElement} */ (event.target).value;
  if (!(await confirmRole(person, me, role))) {
    frame.draw();
    return;
  }
  await frame.report(api("PATCH", `/people/${person.id}`, { role }), `${person.name} now has the role ${role}.`);
}

/**
 * Asks before the two changes that a slip of an arrow key should not make.
 *
 * @param {Person} person
 * @param {Me} me
 * @param {string} role
 */
async function confirmRole(person, me, role) {
  if (person.id === me.id) {
    const loss = "You will lose this page, and only another administrator can give it back.";
    return confirmAction("Stop being an administrator?", loss, "Change my role");
  }
  const gain = "They will be able to open and delete every scene, and to change every account.";
  return role !== "administrator" || confirmAction(`Make ${person.name} an administrator?`, gain, "Change role");
}

/** @param {Person} person */
function rename(person) {
  formDialog("Rename", field("Name", "name", { value: person.name }), "Rename", async (values) => {
    await api("PATCH", `/people/${person.id}`, values);
    await frame.refresh();
  });
}

/** @param {Person} person */
async function remove(person) {
  const consequence =
    "They are signed out at once, and their guest links and API tokens stop working. Administrators keep their scenes.";
  if (await confirmAction(`Remove ${person.name}?`, consequence, "Remove")) {
    await frame.report(api("DELETE", `/people/${person.id}`), `Removed ${person.name}.`);
  }
}
