// `npm start` passes on the port that the API got.
export default { '/api/**': { target: `http://127.0.0.1:${process.env.DEMO_API_PORT}` } };
