// An IBus input method, run by gjs. When F9 is pressed, it does what the file named by its argument says.
// Enter commits what is composed and goes on to the page, as in Korean.

const { GLib, GObject, IBus } = imports.gi;

const NAME = "scripted";
let composed = "";

const Engine = GObject.registerClass(
  class Engine extends IBus.Engine {
    show(compose, commit) {
      composed = compose;
      if (commit) this.commit_text(IBus.Text.new_from_string(commit));
      const text = IBus.Text.new_from_string(compose);
      this.update_preedit_text_with_mode(
        text,
        [...compose].length,
        compose !== "",
        IBus.PreeditFocusMode.COMMIT,
      );
    }

    vfunc_focus_out() {
      composed = "";
    }

    vfunc_process_key_event(key, _code, modifiers) {
      if (modifiers & IBus.ModifierType.RELEASE_MASK) return false;
      if (key === IBus.KEY_Return && composed) this.show("", composed);
      if (key !== IBus.KEY_F9) return false;
      const { compose = "", commit } = JSON.parse(
        new TextDecoder().decode(GLib.file_get_contents(ARGV[0])[1]),
      );
      this.show(compose, commit);
      return true;
    }
  },
);

IBus.init();
const bus = new IBus.Bus();
const loop = GLib.MainLoop.new(null, false);
IBus.Factory.new(bus.get_connection()).add_engine(NAME, Engine);
const component = new IBus.Component({ name: `org.freedesktop.IBus.${NAME}` });
component.add_engine(new IBus.EngineDesc({ name: NAME, layout: "us" }));
bus.register_component(component);
bus.set_global_engine_async(NAME, -1, null, (_, result) => print(bus.set_global_engine_async_finish(result)));
loop.run();
