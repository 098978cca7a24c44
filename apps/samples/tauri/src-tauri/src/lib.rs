use keyring::{Entry, Error};
use tauri::AppHandle;

/// The token store's key. `new_key` is saved only if the keychain says that it holds none: to
/// replace a key that merely could not be read would sign the user out.
#[tauri::command(async)]
fn store_key(app: AppHandle, new_key: String) -> Result<String, String> {
    let key = Entry::new(&app.config().identifier, "store-key").and_then(|entry| {
        match entry.get_password() {
            Err(Error::NoEntry) => entry.set_password(&new_key).map(|()| new_key),
            other => other,
        }
    });
    key.map_err(|error| error.to_string())
}

pub fn run() {
    tauri::Builder::default()
        // Windows and Linux start the app again for each link. This hands it to the running one.
        .plugin(tauri_plugin_single_instance::init(|_app, _args, _cwd| {}))
        .plugin(tauri_plugin_deep_link::init())
        .plugin(tauri_plugin_http::init())
        .plugin(tauri_plugin_opener::init())
        .plugin(tauri_plugin_store::Builder::new().build())
        .invoke_handler(tauri::generate_handler![store_key])
        .run(tauri::generate_context!())
        .expect("the app could not start");
}
