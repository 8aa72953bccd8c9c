export default function Home() {
  return <h1>qproof</h1>;
}
