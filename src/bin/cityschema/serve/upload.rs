//! Writes the body of a request to a file, within the limits.

use std::path::Path;
use std::time::Duration;

use axum::body::{Body, HttpBody};
use axum::http::{HeaderMap, StatusCode, header};
use bytesize::ByteSize;
use http_body_util::BodyExt;
use tokio::io::AsyncWriteExt;
use tokio::time::timeout;

use super::connections::MAX_SILENCE;
use super::problem::Problem;
use super::storage::JobFolder;

/// How long the rest of a refused body is still taken.
const LINGERING: Duration = Duration::from_secs(5);

/// A body that has not been read yet.
///
/// Many clients send all of a body before they look for an answer. If the connection were closed on them, they would
/// never see why they are refused. So what is left when this is dropped is read for a while, and thrown away.
pub struct Incoming {
    body: Body,
    /// Whether the client sends it without waiting to be asked.
    is_under_way: bool,
}

impl Incoming {
    pub fn new(headers: &HeaderMap, body: Body) -> Self {
        Self { body, is_under_way: !headers.contains_key(header::EXPECT) }
    }

    pub async fn save(
        &mut self,
        path: &Path,
        folder: &JobFolder,
        max_bytes: u64,
        time: Duration,
    ) -> Result<(), Problem> {
        // A stated length is refused before a byte is read.
        check_size(self.body.size_hint().lower(), folder, max_bytes)?;
        self.is_under_way = true;
        let too_slow =
            || Problem::new(StatusCode::REQUEST_TIMEOUT, "the upload has stalled, or takes too long");
        let copy = async {
            let mut file = tokio::fs::File::create(path).await?;
            let mut length = 0;
            while let Some(frame) = timeout(MAX_SILENCE, self.body.frame()).await.map_err(|_| too_slow())? {
                let frame = frame.map_err(|_| Problem::bad_request("the upload was cut off"))?;
                if let Some(bytes) = frame.data_ref() {
                    length += bytes.len() as u64;
                    check_size(length, folder, max_bytes)?;
                    file.write_all(bytes).await?;
                }
            }
            Ok(file.flush().await?)
        };
        timeout(time, copy).await.map_err(|_| too_slow())?
    }
}

pub fn check_size(bytes: u64, folder: &JobFolder, max_bytes: u64) -> Result<(), Problem> {
    if bytes > max_bytes {
        let detail = format!("at most {} can be sent this way", ByteSize(max_bytes));
        return Err(Problem::new(StatusCode::PAYLOAD_TOO_LARGE, detail));
    }
    folder.reserve(bytes)
}

impl Drop for Incoming {
    fn drop(&mut self) {
        if self.is_under_way && !self.body.is_end_stream() {
            let mut body = std::mem::take(&mut self.body);
            tokio::spawn(timeout(LINGERING, async move { while let Some(Ok(_)) = body.frame().await {} }));
        }
    }
}
