import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    adapter: adapter({ precompress: false }),
    // With the server stopped, a screen whose script had yet to load would end in an error page.
    output: { bundleStrategy: 'single' },
    // The built-in check covers forms only; the request guard checks the origin of every write.
    csrf: { trustedOrigins: ['*'] },
    csp: {
      directives: {
        'default-src': ['self'],
        'script-src': ['self'],
        'style-src': ['self', 'unsafe-inline'],
        'img-src': ['self', 'data:'],
        'frame-ancestors': ['none']
      }
    }
  }
};
