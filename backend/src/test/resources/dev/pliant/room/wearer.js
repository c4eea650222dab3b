/* global IWER, pliant */

/** Wears an emulated headset. It follows the emulator's own script into the page, and every move waits for frames. */
window.wearer = (() => {
  const device = new IWER.XRDevice(IWER.metaQuest3);
  device.installRuntime({ forceInstall: true });

  /** Where a controller's nose and a pinch are in their pointer's coordinates. */
  const TIPS = { controller: [0, 0, -0.03], hand: [0, -0.025, -0.012] };

  const pulses = { left: [], right: [] };
  for (const side of ["left", "right"]) {
    const [motor] = device.controllers[side].inputSource.gamepad.hapticActuators;
    motor.pulse = async (strength) => pulses[side].push(strength);
  }

  const input = (side) => (device.primaryInputMode === "hand" ? device.hands : device.controllers)[side];
  const three = () => import("three");

  async function frames(count = 1) {
    for (let left = count; left > 0 && device.activeSession; left--) {
      await new Promise((resolve) => {
        device.activeSession.requestAnimationFrame(resolve);
        device.activeSession.addEventListener("end", resolve, { once: true });
      });
    }
  }

  /** Turns the head or a hand, without roll, toward a point of the real room. */
  async function face(thing, real) {
    const { Matrix4, Quaternion, Vector3 } = await three();
    const look = new Matrix4().lookAt(new Vector3().copy(thing.position), new Vector3(...real), new Vector3(0, 1, 0));
    thing.quaternion.set(...new Quaternion().setFromRotationMatrix(look).toArray());
    await frames();
  }

  async function placeTip(side, real) {
    const { Quaternion, Vector3 } = await three();
    const { position, quaternion } = input(side);
    const tip = new Vector3(...TIPS[device.primaryInputMode]).applyQuaternion(new Quaternion().copy(quaternion));
    position.set(...new Vector3(...real).sub(tip).toArray());
    await frames();
  }

  async function set(side, control, value) {
    if (control === "pinch") {
      input(side).updatePinchValue(value);
    } else {
      input(side).updateButtonValue(control, value);
    }
    await frames();
  }

  async function click(side, control = device.primaryInputMode === "hand" ? "pinch" : "trigger") {
    await set(side, control, 1);
    await set(side, control, 0);
  }

  async function stick(side, right, forward) {
    input(side).updateAxes("thumbstick", right, -forward);
    await frames();
  }

  async function button(label) {
    while (!pliant.headset().buttons[label]) {
      await frames();
    }
    return pliant.headset().buttons[label];
  }

  /** Points are in the scene, unless they are called real. */
  return {
    device,
    pulses,
    frames,
    set,
    click,
    stick,
    look: (point) => face(device, pliant.headset().real(point)),
    aim: (side, point) => face(input(side), pliant.headset().real(point)),
    reach: (side, point) => placeTip(side, pliant.headset().real(point)),

    /** Turns a hand about an axis of the real room through its tip. */
    async turn(side, axis, radians) {
      const { Quaternion, Vector3 } = await three();
      const { position, quaternion } = input(side);
      const now = new Quaternion().copy(quaternion);
      const tip = new Vector3(...TIPS[device.primaryInputMode]).applyQuaternion(now).add(position);
      quaternion.set(...now.premultiply(new Quaternion().setFromAxisAngle(new Vector3(...axis), radians)).toArray());
      await placeTip(side, tip.toArray());
    },

    async flick(side, right, forward) {
      await stick(side, right, forward);
      await stick(side, 0, 0);
    },

    /** Clicks a button of the wrist panel along the right hand's ray. */
    async press(label) {
      await face(input("right"), await button(label));
      await click("right");
    },

    /** Pushes the right controller's nose through a button, from the side of the eyes. */
    async poke(label) {
      const real = await button(label);
      const eye = [device.position.x, device.position.y, device.position.z];
      for (const share of [0.08, -0.02, 0.3]) {
        await placeTip(
          "right",
          real.map((value, axis) => value + share * (eye[axis] - value)),
        );
      }
    },
  };
})();
