//! The options of `cityschema serve`.

use std::net::SocketAddr;
use std::path::PathBuf;

use cityschema::Profile;
use clap::Args;
use url::Url;

use crate::quantities;

#[derive(Args)]
pub struct ServeArgs {
    /// The address and the port; port 0 takes a free one. Any address but loopback needs a token
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8080", value_parser = address)]
    pub listen: SocketAddr,
    /// A profile that requests may name; repeatable. The first is the default [default: all built-in ones]
    #[arg(long)]
    pub profile: Vec<String>,
    /// Add an ADE to the built-in schemas; repeatable
    #[arg(long, value_name = "XSD")]
    pub ade: Vec<PathBuf>,
    /// An OASIS catalog for the imports of those schemas; repeatable
    #[arg(long, value_name = "XML")]
    pub catalog: Vec<PathBuf>,
    /// Fetch inputs by reference from this URL and from below it; repeatable
    #[arg(long, value_name = "URL", value_parser = web_url)]
    pub allow_source: Vec<Url>,
    /// A file with the token that every request must give [default: the variable CITYSCHEMA_TOKEN]
    #[arg(long, value_name = "FILE")]
    pub token_file: Option<PathBuf>,
    /// The URL under which a proxy offers the service. It needs a token
    #[arg(long, value_name = "URL", value_parser = web_url)]
    pub public_url: Option<Url>,
    /// The jobs that run at once [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    pub jobs: Option<u16>,
    #[command(flatten, next_help_heading = "Limits")]
    pub limits: ServeLimits,
}

#[derive(Args, Clone, Copy)]
pub struct ServeLimits {
    /// The size of one upload
    #[arg(long, value_name = "SIZE", default_value = "2GiB", value_parser = quantities::large_bytes)]
    pub max_upload: u64,
    /// The size of all uploads and results that are kept
    #[arg(long, value_name = "SIZE", default_value = "20GiB", value_parser = quantities::large_bytes)]
    pub max_storage: u64,
    /// The jobs that are being sent, wait or run
    #[arg(long, value_name = "N", default_value_t = 1000)]
    pub max_jobs: u16,
    /// How long a job may run, and how long its upload may take
    #[arg(long, value_name = "N", default_value_t = 1800)]
    pub max_seconds: u32,
    /// How long a finished job and its results are kept
    #[arg(long, value_name = "N", default_value_t = 3600)]
    pub keep_seconds: u32,
}

impl ServeArgs {
    /// As they are given to [`Profile::load`].
    pub fn profiles(&self) -> Vec<String> {
        if !self.profile.is_empty() {
            return self.profile.clone();
        }
        [Profile::DEFAULT].into_iter().chain(Profile::built_in_names()).map(String::from).collect()
    }
}

fn address(text: &str) -> Result<SocketAddr, &'static str> {
    text.replace("localhost:", "127.0.0.1:")
        .parse()
        .map_err(|_| "give an address and a port, as in 127.0.0.1:8080")
}

fn web_url(text: &str) -> Result<Url, &'static str> {
    match Url::parse(text) {
        Ok(url)
            if matches!(url.scheme(), "http" | "https")
                && url.username().is_empty()
                && url.query().is_none() =>
        {
            Ok(url)
        }
        _ => Err("give a URL with http or https, and without a user or a query"),
    }
}
