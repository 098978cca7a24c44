// Runs before the page. Tauri's own mock keeps the event listeners, and passes all else to the test.
import { emit } from "@tauri-apps/api/event";
import { mockIPC } from "@tauri-apps/api/mocks";

mockIPC(
  async (command, args) => {
    const { result, error } = await globalThis.toRust(command, args);
    // Rust's errors arrive as strings.
    if (error) throw error;
    return result;
  },
  { shouldMockEvents: true },
);
globalThis.fromRust = emit;
