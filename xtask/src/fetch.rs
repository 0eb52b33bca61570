//! Downloads the official schemas.

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, ensure};
use cityschema_xsd::Origin;
use cityschema_xsd::syntax::Source;

use crate::sources::mirrored;

pub fn fetch_all<'a>(urls: impl IntoIterator<Item = &'a String>, folder: &Path) -> anyhow::Result<()> {
    let agent =
        ureq::Agent::config_builder().timeout_global(Some(Duration::from_secs(60))).build().new_agent();
    fetch_with(&agent, urls, folder)
}

fn fetch_with<'a>(
    agent: &ureq::Agent,
    urls: impl IntoIterator<Item = &'a String>,
    folder: &Path,
) -> anyhow::Result<()> {
    urls.into_iter()
        .try_for_each(|url| fetch(agent, url, folder).with_context(|| format!("cannot fetch {url}")))
}

fn fetch(agent: &ureq::Agent, url: &str, folder: &Path) -> anyhow::Result<()> {
    let bytes = agent.get(url).call()?.body_mut().read_to_vec()?;
    // A proxy's login page also comes with status 200.
    let source = Source::from_bytes(&bytes, Origin::named(url))?;
    ensure!(
        source.parse()?.root_element().has_tag_name((cityschema_xsd::XSD_NAMESPACE, "schema")),
        "the answer is not an XML Schema"
    );
    crate::output::write(&mirrored(folder, url), &bytes)?;
    println!("{url}");
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::io::{BufRead, BufReader, Write};
    use std::net::TcpListener;

    use super::*;

    const SCHEMA: &str = "<schema xmlns='http://www.w3.org/2001/XMLSchema'/>";

    /// Fetches `/a/b.xsd` from a loopback server that gives these answers in turn, and returns the stored file.
    fn fetch_from(answers: &'static [(&str, &str)]) -> anyhow::Result<String> {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}/a/b.xsd", listener.local_addr().unwrap());
        let server = std::thread::spawn(move || {
            for (head, body) in answers {
                let (mut stream, _) = listener.accept().unwrap();
                BufReader::new(&stream).lines().map(Result::unwrap).find(String::is_empty);
                write!(
                    stream,
                    "HTTP/1.1 {head}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}",
                    body.len()
                )
                .unwrap();
            }
        });
        let folder = tempfile::tempdir().unwrap();
        let result =
            fetch_with(&ureq::Agent::config_builder().proxy(None).build().new_agent(), [&url], folder.path());
        server.join().unwrap();
        assert_eq!(mirrored(folder.path(), &url).exists(), result.is_ok());
        result.map(|()| std::fs::read_to_string(mirrored(folder.path(), &url)).unwrap())
    }

    #[test]
    fn stores_a_schema_under_its_url_after_a_redirect() {
        assert_eq!(fetch_from(&[("301 Moved\r\nLocation: /c.xsd", ""), ("200 OK", SCHEMA)]).unwrap(), SCHEMA);
    }

    #[test]
    fn stores_nothing_else() {
        assert!(format!("{:#}", fetch_from(&[("404 Not Found", "")]).unwrap_err()).contains("404"));
        assert!(
            format!("{:#}", fetch_from(&[("200 OK", "<html/>")]).unwrap_err()).contains("not an XML Schema")
        );
    }
}
